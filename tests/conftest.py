import gc

import pytest


@pytest.fixture(autouse=True)
def garbage_sought_once():
    """Traces are many small objects. Searching them again and again, with all that earlier tests kept, is slow."""
    gc.disable()
    yield
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """The tests neither read nor fill the user's cache of packs."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ANCHORCHECK_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
