"""Finished jobs as plots, tables and plain words, in the reader's language, for pages and reports alike."""
