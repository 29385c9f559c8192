from itertools import islice

import pytest

from tests.fuzz import READERS, inputs_for, is_read


@pytest.mark.parametrize("reader", READERS)
def test_damaged_input_is_read_or_refused_and_never_crashes(reader):
    outcomes = [is_read(reader, content) for content in islice(inputs_for(reader, seed=1), 150)]

    assert 0 < sum(outcomes) < len(outcomes), "the damage must be neither harmless nor always fatal"
