"""The workbench: a folder of designs in the browser. It calls the public functions and computes nothing itself."""
