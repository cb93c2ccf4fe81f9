{{ saccr.saccr_book_files() }}
