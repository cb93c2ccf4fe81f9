-- The stated sets that get a figure: those in scope, less any in quarantine (Art. 272(4)).

select sets.*
from {{ ref('saccr_stated_sets') }} as sets
where {{ saccr.saccr_is_accepted('netting_sets', 'sets.netting_set_id') }}
