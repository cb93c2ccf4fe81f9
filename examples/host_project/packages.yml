packages:
  - git: "{{ env_var('SACCR_GIT_URL') }}"
    revision: "{{ env_var('SACCR_GIT_REVISION', 'main') }}"
    warn-unpinned: false
