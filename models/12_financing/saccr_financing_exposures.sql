-- The comprehensive method, with E given and C received. No alpha applies.
--     one trade, Art. 223   E* = max(0, E x (1 + He) - C x (1 - Hc - Hfx))
--     netted, Art. 220      E* = max(0, E - C + 0.4 x Net + 0.6 x Gross / sqrt(N) + FX)
-- The old netted formula is the same with weights 0 and 1, and no N.

{{ saccr.saccr_comprehensive_method(ref('saccr_financing_positions')) }}
