tag = pt-PT
inherited = pt-PT
