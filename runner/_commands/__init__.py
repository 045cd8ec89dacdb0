"""One module for each command. Keep their imports inside the command, so that --help stays quick."""
