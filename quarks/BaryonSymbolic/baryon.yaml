baryon_version: 1.0
name: BaryonSymbolic
version: 0.3.0
description: Exact and symbolic mathematics that can be played.
authors: The Baryon contributors
license: GPL-3.0-or-later
help: Guides/BaryonSymbolic
dependencies:
  - name: BaryonMath
    version: "^0.3.0"
