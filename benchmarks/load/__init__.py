"""An exam under load, through the pages that students use: `python -m benchmarks.load`."""
