"""Changes any values of a project file in its own text, so that comments, order, line ends and encoding are kept."""
