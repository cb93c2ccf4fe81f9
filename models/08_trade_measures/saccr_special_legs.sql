{{ config(materialized='ephemeral') }}

-- The legs that have a term that most lack, each with its delta (Art. 279a). Their sets are known
-- beforehand, so a book with none is not read again.

select *
from {{ ref('saccr_supervisory_deltas') }}
where is_in_special_set and is_special
