from datetime import date

from saccr.report.charts import line_chart

DATES = [date(2026, 1, 1), date(2026, 1, 11), date(2026, 2, 10)]


def test_points_are_placed_by_date_under_a_round_top():
    chart = line_chart(DATES, {"EAD": [0, 30, 70], "RWA": [10, 20, 40]})
    assert chart.levels == [(0, 100), (20, 75), (40, 50), (60, 25), (80, 0)]
    assert [(x, y) for _, _, x, y in chart.series["EAD"]] == [(0, 100), (25, 62.5), (100, 12.5)]


def test_a_history_of_zeros_lies_on_the_axis():
    assert {y for *_, y in line_chart(DATES, {"EAD": [0, 0, 0]}).series["EAD"]} == {100}
