"""What the commands that take whole catalogues share: finding the files, placing the results, using every core."""
