"""Why a result is what it is: its causes, and the working of each formula."""
