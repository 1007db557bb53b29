"""The resources website: catalogue the schemas, check the examples, render the pages, write the folder."""
