# not_a_list.yaml:2: this file must be a list. Start each entry with "- ".
derive: x
value: 1
