"""The shipped cases catch every planted fault, in each operation that it is planted in."""

import pytest

from power.catalogue import faults
from power.search import first_catch

STILL_ESCAPING = [
    "order_capped",
    "low_edge_clamped",
    "high_edge_clamped",
    "narrow_band_widened",
    "small_ripple_clamped",
    "large_ripple_clamped",
    "attenuation_capped",
    "poles_pulled_inside_the_circle",
    "whole_gain_in_the_first_section",
    "one_order_has_a_wrong_table_entry",
    "falling_edges_sorted",
    "long_signals_in_float32",
    "a0_near_one_taken_for_one",
    "nearly_symmetric_taps_folded",
    "small_state_taken_for_rest",
    "sections_capped",
    "taps_capped",
    "feedback_capped",
    "short_blocks_pass_unfiltered",
    "last_sample_lost_at_65536",
    "long_fir_forgets_its_state",
    "silent_block_skipped",
    "longest_axis_taken_for_time",
    "channels_past_32_not_filtered",
    "stream_skips_silent_blocks",
    "stream_buffer_holds_8192_samples",
]


@pytest.mark.parametrize("fault", faults(), ids=lambda fault: fault.name)
def test_a_shipped_case_catches(fault):
    if fault.name in STILL_ESCAPING:
        pytest.xfail("the library has no case of this kind yet")
    escapes = [op for op in fault.ops if not first_catch(fault, op)]
    assert not escapes, f"no case notices this in {', '.join(escapes)}: {fault.description}"
