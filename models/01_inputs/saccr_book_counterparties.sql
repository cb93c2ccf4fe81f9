{{ saccr.saccr_book_table('counterparties') }}
