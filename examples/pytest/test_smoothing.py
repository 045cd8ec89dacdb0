from smoothing import moving_average


def test_a_step_becomes_a_ramp():
    assert moving_average([4, 4, 4, 4, 4], width=4).tolist() == [1, 2, 3, 4, 4]
