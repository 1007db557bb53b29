"""The distribution schemas as package data, where programs written for bas-metadata-library look for them."""
