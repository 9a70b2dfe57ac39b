"""Opens the page, with dossiers kept in the user's Documents, wherever Windows has put that folder."""

import sys

from platformdirs import user_documents_path

from anchorcheck.cli.main import main

if __name__ == "__main__":
    sys.argv[1:1] = ["serve", "--folder", str(user_documents_path() / "anchorcheck")]
    main()
