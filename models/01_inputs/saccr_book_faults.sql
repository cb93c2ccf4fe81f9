{{ saccr.saccr_book_faults() }}
