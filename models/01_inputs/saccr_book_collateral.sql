{{ saccr.saccr_book_table('collateral') }}
