baryon_version: 1.0
name: BaryonMath
version: 0.3.0
description: Matrices, linear algebra, signal analysis and filter design, with server plugins.
authors: The Baryon contributors
license: GPL-3.0-or-later
help: Guides/BaryonMath
dependencies:
  - name: SCClassLibrary
    version: ">=3.11"
