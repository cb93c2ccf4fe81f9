{{ saccr.saccr_book_table('default_fund_contributions') }}
