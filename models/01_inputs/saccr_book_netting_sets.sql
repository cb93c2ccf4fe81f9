{{ saccr.saccr_book_table('netting_sets') }}
