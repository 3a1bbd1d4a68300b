"""Tools for building and checking the plugin. They are not shipped."""
