<template>
  <img src="/icon/logo.svg" alt="" width="22" height="22" />
</template>
