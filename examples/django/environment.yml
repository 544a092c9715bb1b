name: uielement-shop
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python>=3.12
  - django=6.0
  - mypy
  - ruff
