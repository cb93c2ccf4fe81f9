{{ saccr.saccr_book_table('cva_hedges') }}
