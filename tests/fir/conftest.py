import mpmath
import pytest


@pytest.fixture(autouse=True)
def _sixty_digits():
    """The second routes compute in plain mpmath, with digits to spare."""
    with mpmath.workdps(60):
        yield
