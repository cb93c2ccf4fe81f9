-- The measures of linear trades that follow their set's margin terms, which is most of a book.
-- Their delta is their direction, +1 or -1 (Art. 279a(1)(c)). Writing rows is the main cost of a
-- run, so these are stored apart, without the columns that only special trades need.

select
    {{ saccr.saccr_measure_columns() }},
    direction as supervisory_delta
from {{ ref('saccr_maturity_factors') }}
where not is_special
