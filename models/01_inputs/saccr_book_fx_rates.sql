{{ saccr.saccr_book_table('fx_rates') }}
