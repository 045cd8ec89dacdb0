"""The shipped cases catch every planted fault, in each operation that it is planted in."""

import pytest

from power.catalogue import faults
from power.search import first_catch


@pytest.mark.parametrize("fault", faults(), ids=lambda fault: fault.name)
def test_a_shipped_case_catches(fault):
    escapes = [site for site in fault.sites if not first_catch(fault, site)]
    assert not escapes, f"no case notices this in {', '.join(escapes)}: {fault.description}"
