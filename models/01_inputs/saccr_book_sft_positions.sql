{{ saccr.saccr_book_table('sft_positions') }}
