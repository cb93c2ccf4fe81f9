{{ saccr.saccr_book_origins() }}
