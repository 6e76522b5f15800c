// A window that shows SignalFrames: time to the right, frequency upwards, and level as brightness.
SignalSpectrogram {
	const maxColumns = 1000, maxRows = 512, range = 90;
	var frames, sampleRate;

	*new { |frames, sampleRate| ^super.newCopyArgs(frames, sampleRate) }

	open { |name, bounds|
		var image = this.image, window = Window((name ? "Spectrogram").asString, bounds ?? { Rect(128, 64, 800, 420) });
		var view = UserView().background_(Color.gray(0.15));
		view.drawFunc = { this.draw(image, view.bounds.moveTo(0, 0).insetAll(60, 12, 28, 26)) };
		^window.layout_(VLayout(view).margins_(0)).onClose_({ image.free }).front
	}

	draw { |image, area|
		var seconds = frames.size - 1 * frames.hop / sampleRate, font = Font.sansSerif(11), ink = Color.gray(0.85);
		Pen.drawImage(area, image);
		(0..4).do { |i|
			var x = area.left + (area.width * i / 4), y = area.bottom - (area.height * i / 4);
			Pen.stringCenteredIn("% s".format((seconds * i / 4).asStringPrec(3)), Rect(x - 30, area.bottom + 6, 60, 16), font, ink);
			Pen.stringRightJustIn("% kHz".format((sampleRate * i / 8000).asStringPrec(3)), Rect(0, y - 8, area.left - 6, 16), font, ink)
		}
	}

	image {
		var columns = this.columns, height = columns[0].size, top = columns.maxValue(_.peak).max(1e-30);
		var pixels = Int32Array.newClear(columns.size * height), palette = this.palette;
		columns.do { |column, x|
			(log(column / top + 1e-10) * (20 / 10.log * 255 / range) + 255).do { |shade, y|
				pixels[height - 1 - y * columns.size + x] = palette.clipAt(shade)
			}
		};
		^Image(columns.size, height).setPixels(pixels)
	}

	// A pixel shows the loudest of the bins and frames that it stands for, so that no click or partial is lost.
	columns {
		var across = (frames.size / maxColumns).ceil.asInteger, up = (frames.numBins - 1 / maxRows).ceil.asInteger.max(1);
		^Array.iota(frames.size).clump(across).collect { |indices|
			var column = indices.collect(frames.prMagnitudesAt(_)).reduce(\max);
			column = SignalFFT.pad(column, column.size.roundUp(up).asInteger);
			Array.fill(up, { |k| column.copySeries(k, k + up, column.size - 1) }).reduce(\max)
		}
	}

	palette {
		^Array.fill(256, { |i| Image.colorToPixel(Color((i / 170).min(1), (i - 85 / 170).max(0), sin(i / 255 * 2pi).max(i - 200 / 70).max(0) * 0.6)) })
	}
}
