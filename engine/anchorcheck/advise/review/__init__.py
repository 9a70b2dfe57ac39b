"""The reviewer's side: decisions, remarks, the applicant's requests, and what a revision changed."""
