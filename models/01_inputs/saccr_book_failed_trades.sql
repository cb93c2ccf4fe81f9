{{ saccr.saccr_book_table('failed_trades') }}
