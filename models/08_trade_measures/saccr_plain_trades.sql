-- The measures of linear OTC trades of one leg with no special term, which is most of a book.
-- Their delta is their direction, +1 or -1 (Art. 279a(1)(c)), or 1 under the original exposure method.
-- Writing rows is the main cost of a run, so these are stored apart, without the columns that only
-- special trades need.

select
    {{ saccr.saccr_measure_columns() }},
    cast(case when method = 'oem' then 1 else direction end as tinyint) as supervisory_delta
from {{ ref('saccr_maturity_factors') }}
where not is_special
