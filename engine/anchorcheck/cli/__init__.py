"""The command line. A module imports the engine only inside its command, which keeps `--help` quick."""
