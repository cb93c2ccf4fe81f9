select
    ead,
    rwa,
    rwa_standardised,
    output_floor_factor,
    rwa_floored
from {{ saccr.saccr_published('saccr_total_capital') }}
