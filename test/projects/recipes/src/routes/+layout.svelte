<script>
  let { children } = $props();
  $effect(() => document.body.setAttribute('data-ready', ''));
</script>

{@render children()}
