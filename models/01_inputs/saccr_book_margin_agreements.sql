{{ saccr.saccr_book_table('margin_agreements') }}
