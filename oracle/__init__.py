"""Reference values, right to as many digits as are asked for.

Every operation has scipy.signal's name, parameters and return shape, and one more keyword, `dps` (50 by
default). Results are mpmath numbers, in numpy object arrays where scipy has arrays. A float argument means
exactly that float. Invalid input raises `InputError`.
"""

from . import windows as windows
from ._analysis import *  # noqa: F403
from ._classical import *  # noqa: F403
from ._conversions import *  # noqa: F403
from ._errors import InputError as InputError
from ._filtering import *  # noqa: F403
from ._fir import *  # noqa: F403
from ._iir import *  # noqa: F403
from ._responses import *  # noqa: F403
from ._stability import stability as stability
from ._states import *  # noqa: F403
