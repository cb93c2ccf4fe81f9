{{ saccr.saccr_book_table('trades') }}
