#error the sibling of the including file comes first
