import gc

import pytest

# As in the command itself: traces are many small objects that stay alive, and looking for garbage among them is slow.
gc.set_threshold(400_000, 5, 5)


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The tests neither read nor fill the user's cache of packs."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ANCHORCHECK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
