baryon_version: 1.0
name: Baryon
version: 0.2.0
description: Find, add and update packages from inside SuperCollider.
authors: The Baryon contributors
license: GPL-3.0-or-later
help: Classes/Baryon
