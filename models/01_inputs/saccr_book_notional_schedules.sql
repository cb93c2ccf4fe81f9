{{ saccr.saccr_book_table('notional_schedules') }}
