"""The variogram workbench: a window on `core` for fitting a model by eye."""
